all: aa-bb.automorf.bin aa-bb.autoseq.bin aa-bb.autobil.bin aa-bb.t1x.bin aa-bb.autogen.bin

aa-bb.automorf.bin: aa.dix
	lt-comp lr $< $@
aa-bb.autoseq.bin: aa.lsx
	lsx-comp lr $< $@
aa-bb.autobil.bin: aa-bb.dix
	lt-comp lr $< $@
aa-bb.t1x.bin: aa-bb.t1x
	apertium-preprocess-transfer $< $@
aa-bb.autogen.bin: bb.dix
	lt-comp rl $< $@
