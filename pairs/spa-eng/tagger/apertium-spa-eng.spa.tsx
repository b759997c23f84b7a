<?xml version="1.0" encoding="UTF-8"?>
<tagger name="spa">
  <tagset>
    <def-label name="VERBP1" closed="true" c="vivía and viviría as I, not he or she">
      <tags-item tags="vblex.pii.p1.sg"/>
      <tags-item tags="vblex.cni.p1.sg"/>
      <tags-item tags="vbser.pii.p1.sg"/>
      <tags-item tags="vbser.cni.p1.sg"/>
      <tags-item tags="vbhaver.pii.p1.sg"/>
      <tags-item tags="vbhaver.cni.p1.sg"/>
      <tags-item tags="vbmod.pii.p1.sg"/>
      <tags-item tags="vbmod.cni.p1.sg"/>
      <tags-item lemma="estar" tags="vblex.pii.p1.sg"/>
      <tags-item lemma="estar" tags="vblex.cni.p1.sg"/>
    </def-label>
    <def-label name="NO" closed="true">
      <tags-item lemma="no" tags="adv"/>
    </def-label>
    <def-label name="PREADV" closed="true">
      <tags-item tags="preadv"/>
      <tags-item lemma="más" tags="adv"/>
      <tags-item lemma="menos" tags="adv"/>
    </def-label>
    <def-label name="SER" closed="true">
      <tags-item tags="vbser.pri.*"/>
      <tags-item tags="vbser.ifi.*"/>
      <tags-item tags="vbser.pii.*"/>
      <tags-item tags="vbser.fti.*"/>
      <tags-item tags="vbser.cni.*"/>
      <tags-item lemma="estar" tags="vblex.pri.*"/>
      <tags-item lemma="estar" tags="vblex.ifi.*"/>
      <tags-item lemma="estar" tags="vblex.pii.*"/>
      <tags-item lemma="estar" tags="vblex.fti.*"/>
      <tags-item lemma="estar" tags="vblex.cni.*"/>
    </def-label>
    <def-label name="HAY" closed="true">
      <tags-item lemma="hay" tags="vblex.*"/>
    </def-label>
    <def-label name="VERBIFI" closed="true" c="hablamos as past, not present">
      <tags-item tags="vblex.ifi.p1.pl"/>
    </def-label>
    <def-label name="NOUN">
      <tags-item tags="n.*"/>
    </def-label>
    <def-label name="NAME">
      <tags-item tags="np.*"/>
    </def-label>
    <def-label name="ADJ">
      <tags-item tags="adj"/>
      <tags-item tags="adj.*"/>
    </def-label>
    <def-label name="ADV">
      <tags-item tags="adv"/>
    </def-label>
    <def-label name="DET" closed="true">
      <tags-item tags="det.*"/>
    </def-label>
    <def-label name="NUM" closed="true">
      <tags-item tags="num"/>
      <tags-item tags="num.*"/>
    </def-label>
    <def-label name="PRNTN" closed="true">
      <tags-item tags="prn.tn.*"/>
    </def-label>
    <def-label name="PRNPRO" closed="true">
      <tags-item tags="prn.pro.*"/>
    </def-label>
    <def-label name="PREP" closed="true">
      <tags-item tags="pr"/>
    </def-label>
    <def-label name="CNJCOO" closed="true">
      <tags-item tags="cnjcoo"/>
    </def-label>
    <def-label name="CNJSUB" closed="true">
      <tags-item tags="cnjsub"/>
      <tags-item tags="cnjadv"/>
    </def-label>
    <def-label name="IJ" closed="true">
      <tags-item tags="ij"/>
    </def-label>
    <def-label name="VERB">
      <tags-item tags="vblex.pri.*"/>
      <tags-item tags="vblex.fti.*"/>
      <tags-item tags="vblex.pii.*"/>
      <tags-item tags="vblex.cni.*"/>
      <tags-item tags="vblex.ifi.*"/>
    </def-label>
    <def-label name="HABER" closed="true">
      <tags-item tags="vbhaver.pri.*"/>
      <tags-item tags="vbhaver.ifi.*"/>
      <tags-item tags="vbhaver.pii.*"/>
      <tags-item tags="vbhaver.fti.*"/>
      <tags-item tags="vbhaver.cni.*"/>
    </def-label>
    <def-label name="MODAL" closed="true">
      <tags-item tags="vbmod.pri.*"/>
      <tags-item tags="vbmod.ifi.*"/>
      <tags-item tags="vbmod.pii.*"/>
      <tags-item tags="vbmod.fti.*"/>
      <tags-item tags="vbmod.cni.*"/>
    </def-label>
    <def-label name="INF">
      <tags-item tags="vblex.inf"/>
      <tags-item tags="vbser.inf"/>
      <tags-item tags="vbhaver.inf"/>
      <tags-item tags="vbmod.inf"/>
    </def-label>
    <def-label name="GER" closed="true">
      <tags-item tags="vblex.ger"/>
      <tags-item tags="vbser.ger"/>
      <tags-item tags="vbhaver.ger"/>
      <tags-item tags="vbmod.ger"/>
    </def-label>
    <def-label name="PP" closed="true">
      <tags-item tags="vblex.pp.*"/>
      <tags-item tags="vbser.pp.*"/>
      <tags-item tags="vbhaver.pp.*"/>
      <tags-item tags="vbmod.pp.*"/>
    </def-label>
    <def-mult name="PREPDET" closed="true" c="al and del">
      <sequence>
        <label-item label="PREP"/>
        <label-item label="DET"/>
      </sequence>
    </def-mult>
  </tagset>

  <forbid>
    <label-sequence><label-item label="DET"/><label-item label="VERB"/></label-sequence>
    <label-sequence><label-item label="DET"/><label-item label="VERBP1"/></label-sequence>
    <label-sequence><label-item label="DET"/><label-item label="VERBIFI"/></label-sequence>
    <label-sequence><label-item label="PREPDET"/><label-item label="VERB"/></label-sequence>
    <label-sequence><label-item label="PREPDET"/><label-item label="VERBP1"/></label-sequence>
    <label-sequence><label-item label="PREPDET"/><label-item label="VERBIFI"/></label-sequence>
    <label-sequence><label-item label="PREP"/><label-item label="VERB"/></label-sequence>
    <label-sequence><label-item label="PREP"/><label-item label="VERBP1"/></label-sequence>
    <label-sequence><label-item label="PREP"/><label-item label="VERBIFI"/></label-sequence>
    <label-sequence><label-item label="DET"/><label-item label="ADV"/></label-sequence>
    <label-sequence><label-item label="PRNPRO"/><label-item label="NOUN"/></label-sequence>
    <label-sequence><label-item label="PRNPRO"/><label-item label="ADJ"/></label-sequence>
    <label-sequence><label-item label="PRNPRO"/><label-item label="ADV"/></label-sequence>
    <label-sequence><label-item label="PREP"/><label-item label="PRNPRO"/></label-sequence>
    <label-sequence><label-item label="HAY"/><label-item label="PP"/></label-sequence>
  </forbid>
</tagger>
