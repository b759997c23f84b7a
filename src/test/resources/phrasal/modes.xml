<modes>
  <mode name="aa-bb" install="yes">
    <pipeline>
      <program name="lt-proc"><file name="aa-bb.automorf.bin"/></program>
      <program name="apertium-pretransfer -n"></program>
      <program name="lsx-proc"><file name="aa-bb.autoseq.bin"/></program>
      <program name="lt-proc -b"><file name="aa-bb.autobil.bin"/></program>
      <program name="apertium-anaphora"><file name="aa-bb.arx"/></program>
      <program name="apertium-transfer -b"><file name="aa-bb.t1x"/><file name="aa-bb.t1x.bin"/></program>
      <program name="lt-proc $1"><file name="aa-bb.autogen.bin"/></program>
    </pipeline>
  </mode>
</modes>
