# Builds the pair with native Apertium: make && apertium -d . spa-eng
# Pairwright reads these rules without running them, so keep them explicit.

.PHONY: all tagger clean

all: spa-eng.automorf.bin \
     spa-eng.autobil.bin \
     spa-eng.autolex.bin \
     spa-eng.t1x.bin \
     spa-eng.t2x.bin \
     spa-eng.t3x.bin \
     spa-eng.autogen.bin \
     spa-eng.autopgen.bin \
     modes/spa-eng.mode

spa-eng.automorf.bin: apertium-spa-eng.spa.dix
	lt-comp lr apertium-spa-eng.spa.dix spa-eng.automorf.bin

spa-eng.autobil.bin: apertium-spa-eng.spa-eng.dix
	lt-comp lr apertium-spa-eng.spa-eng.dix spa-eng.autobil.bin

spa-eng.autolex.bin: apertium-spa-eng.spa-eng.lrx
	lrx-comp apertium-spa-eng.spa-eng.lrx spa-eng.autolex.bin

spa-eng.t1x.bin: apertium-spa-eng.spa-eng.t1x
	apertium-preprocess-transfer apertium-spa-eng.spa-eng.t1x spa-eng.t1x.bin

spa-eng.t2x.bin: apertium-spa-eng.spa-eng.t2x
	apertium-preprocess-transfer apertium-spa-eng.spa-eng.t2x spa-eng.t2x.bin

spa-eng.t3x.bin: apertium-spa-eng.spa-eng.t3x
	apertium-preprocess-transfer apertium-spa-eng.spa-eng.t3x spa-eng.t3x.bin

spa-eng.autogen.bin: apertium-spa-eng.eng.dix
	lt-comp rl apertium-spa-eng.eng.dix spa-eng.autogen.bin

spa-eng.autopgen.bin: apertium-spa-eng.post-eng.dix
	lt-comp lr apertium-spa-eng.post-eng.dix spa-eng.autopgen.bin

modes/spa-eng.mode: modes.xml
	apertium-gen-modes modes.xml

# Retrains spa-eng.prob. The model is committed, so `all` does not need this.
tagger: spa-eng.automorf.bin
	mkdir -p tagger/build
	lt-expand apertium-spa-eng.spa.dix tagger/build/expanded
	sed -e '/REGEXP/d' -e 's/:.*/ ./' tagger/build/expanded > tagger/build/forms
	lt-proc spa-eng.automorf.bin tagger/build/forms tagger/build/analyses
	apertium-filter-ambiguity tagger/apertium-spa-eng.spa.tsx tagger/build/analyses tagger/build/spa.dic
	sed -e 's|/[^$$]*[$$]||g' -e 's|\^||g' tagger/spa.tagged > tagger/build/spa.txt
	lt-proc spa-eng.automorf.bin tagger/build/spa.txt tagger/build/spa.untagged
	apertium-tagger -s 0 tagger/build/spa.dic tagger/apertium-spa-eng.spa.tsx spa-eng.prob tagger/spa.tagged tagger/build/spa.untagged

clean:
	rm -rf *.bin modes tagger/build
