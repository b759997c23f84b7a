<?xml version="1.0" encoding="UTF-8"?>
<modes>
  <mode name="spa-eng" install="yes">
    <pipeline>
      <program name="lt-proc" debug-suff="morph">
        <file name="spa-eng.automorf.bin"/>
      </program>
      <program name="apertium-tagger -g $2" debug-suff="tagger">
        <file name="spa-eng.prob"/>
      </program>
      <program name="apertium-pretransfer" debug-suff="pretransfer"/>
      <program name="lt-proc -b" debug-suff="biltrans">
        <file name="spa-eng.autobil.bin"/>
      </program>
      <program name="lrx-proc -m" debug-suff="lex">
        <file name="spa-eng.autolex.bin"/>
      </program>
      <program name="apertium-transfer -b" debug-suff="chunker">
        <file name="apertium-spa-eng.spa-eng.t1x"/>
        <file name="spa-eng.t1x.bin"/>
      </program>
      <program name="apertium-interchunk" debug-suff="interchunk">
        <file name="apertium-spa-eng.spa-eng.t2x"/>
        <file name="spa-eng.t2x.bin"/>
      </program>
      <program name="apertium-postchunk" debug-suff="postchunk">
        <file name="apertium-spa-eng.spa-eng.t3x"/>
        <file name="spa-eng.t3x.bin"/>
      </program>
      <program name="lt-proc $1" debug-suff="generator">
        <file name="spa-eng.autogen.bin"/>
      </program>
      <program name="lt-proc -p" debug-suff="pgen">
        <file name="spa-eng.autopgen.bin"/>
      </program>
    </pipeline>
  </mode>
</modes>
