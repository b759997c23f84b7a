package org.pairwright.corpus.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.testing.Requirements;

/** The words are model-written. */
class GlossaryFileTest {
    private static final Sides SPA_ENG = Sides.of("spa", "eng");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "piso,flat,n\ntienda,shop,",
                "# words, mine\npiso\tflat\tn\ntienda\tshop\tsee also the market",
                "1;piso;flat;n\n2;tienda;shop;",
                "Lfd;Vokabel;Bedeutung;Art\n1;piso;flat;n\n2;tienda;shop;",
                "n,piso,flat\n,tienda,shop",
                "Notes,English term,Clase,Español\nBritish,flat,n,piso\n,shop,,tienda",
                "Palabra,Traducción,Category,Word class\npiso,flat,Housing,n\ntienda,shop,Trade,",
                "Source language,Target language,POS\npiso,flat,n\ntienda,shop,",
                "sl,tl,cat\npiso,flat,n\ntienda,shop,",
                "Word,Spanish,Type\nflat,piso,n\nshop,tienda,",
                "fr,en-GB,es-ES,pos\nappartement,flat,piso,n\nmagasin,shop,tienda,",
                "id,sourceLang,targetLang,sourceString,targetString,pos\n1,en,es_XX,flat,piso,n\n2,es,en,tienda,shop,\n3,en,fr,shop,magasin,"
            })
    void tablesOfManyShapesGiveTheSameTerms(String text) throws IOException {
        assertThat(read(text, SPA_ENG))
                .filteredOn(row -> !row.contains("!"))
                .containsExactly("piso|flat|n", "tienda|shop|");
    }

    @Test
    void aThirdColumnOfNotesIsNoCategory() throws IOException {
        assertThat(read("Spanish,English,Notes\ntienda,shop,n\npiso,flat,British, mostly", SPA_ENG))
                .containsExactly("tienda|shop|", "piso|flat|");
        assertThat(read("tienda\tshop\tBritish\npiso\tflat", SPA_ENG)).containsExactly("tienda|shop|", "piso|flat|");
    }

    @Test
    void wordsThatLookLikeHeadingsStayData() throws IOException {
        assertThat(read("inglés,English,n\nes,is,n\npalabra,word,n\ntraducción,translation,n", SPA_ENG))
                .hasSize(4)
                .noneMatch(row -> row.contains("!"));
    }

    @Test
    void aLostColumnIsNotMadeUpFor() {
        assertThatThrownBy(() -> read("flat,n\nshop,n", SPA_ENG)).hasMessageContaining("unclear which columns");
        assertThatThrownBy(() -> read("sourceLang,targetLang,targetString\nen,es,piso", SPA_ENG))
                .hasMessageContaining("unclear which columns");
    }

    @Test
    void aStraySeparatorCostsItsRow() throws IOException {
        assertThat(read("es,en\nsí, claro,of course\npiso,flat", SPA_ENG))
                .containsExactly("sí|claro|!EXTRA_CELLS", "piso|flat|");
    }

    @Test
    void theUserNamesColumnsAndLanguages() throws IOException {
        assertThat(read("A,B,C,D\nf,flat,piso,n", new Sides("spa", "eng", List.of("c", "2", "", "A"))))
                .containsExactly("piso|flat|f");
        assertThat(read("es,en,fr\npiso,flat,appartement", Sides.of("es", "fr")))
                .containsExactly("piso|appartement|");
        assertThatThrownBy(() -> read("French,German\nmer,Meer", SPA_ENG))
                .hasMessageContaining("its languages are fra, deu");
        assertThatThrownBy(() -> read("a,b", new Sides("", "", List.of("1", "3"))))
                .hasMessageContaining("no column \"3\"");
    }

    @Test
    void tbxOf2008() throws IOException {
        assertThat(read("""
                <!DOCTYPE martif SYSTEM "TBXcoreStructV02.dtd"><martif type="TBX"><text><body><termEntry>
                <langSet xml:lang="en-US"><tig><term>flat</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></tig>
                  <tig><term>unit</term></tig>
                  <tig><term><hi>apart</hi>ment</term><termNote type="administrativeStatus">preferredTerm-admn-sts</termNote></tig></langSet>
                <langSet xml:lang="ES"><ntig><termGrp><term>piso</term>
                  <termNoteGrp><termNote type="partOfSpeech">noun</termNote></termNoteGrp>
                  <termNote type="grammaticalGender">masculine</termNote></termGrp></ntig></langSet>
                </termEntry><termEntry><langSet xml:lang="es"><tig><term>mar</term></tig></langSet>
                <langSet xml:lang="fr"><tig><term>mer</term></tig></langSet></termEntry></body></text></martif>""", SPA_ENG))
                .containsExactly(
                        "piso (masculine)|apartment|noun",
                        "piso (masculine)|flat|noun!DEPRECATED",
                        "piso (masculine)|unit|noun",
                        "mar||!NO_TRANSLATION");
    }

    @Test
    void tbxOf2019WithFieldsAsElements() throws IOException {
        assertThat(read("""
                <tbx style="dct" xmlns="urn:iso:std:iso:30042:ed-2" xmlns:min="http://www.tbxinfo.net/ns/min"><text><body>
                <conceptEntry id="1"><langSec xml:lang="en"><termSec><term>buy</term><min:partOfSpeech>verb</min:partOfSpeech></termSec></langSec>
                <langSec xml:lang="es"><termSec><term>comprar</term></termSec></langSec></conceptEntry></body></text></tbx>""", SPA_ENG)).containsExactly("comprar|buy|verb");
    }

    @Test
    void liftGivesEachSenseInEitherDirection() throws IOException {
        String lift = """
                <lift version="0.13"><entry><lexical-unit><form lang="es"><text>sub</text></form></lexical-unit>
                  <citation><form lang="es-fonipa"><text>suβir</text></form><form lang="es"><text>su<span>bir</span></text></form></citation>
                  <sense><grammatical-info value="Verb"/><gloss lang="en"><text>go.up</text></gloss><gloss lang="fr"><text>monter</text></gloss>
                    <example><form lang="es"><text>Sube ya.</text></form></example>
                    <subsense><definition><form lang="en"><text>raise</text></form></definition></subsense></sense>
                  <sense><definition><form lang="en"><text>to send a file to a server</text></form></definition></sense></entry>
                <entry dateDeleted="2020-01-01"><lexical-unit><form lang="es"><text>viejo</text></form></lexical-unit></entry>
                <entry><lexical-unit><form lang="es"><text>ito</text></form></lexical-unit><trait name="morph-type" value="suffix"/>
                  <sense><gloss lang="en"><text>little</text></gloss></sense></entry>
                <entry><lexical-unit><form lang="es"><text>mar</text></form></lexical-unit>
                  <sense><grammatical-info value="Noun"><trait name="gender" value="m"/></grammatical-info>
                    <reversal type="en"><form lang="en"><text>sea</text></form></reversal></sense></entry></lift>""";

        assertThat(read(lift, SPA_ENG))
                .containsExactly(
                        "subir|go up|Verb",
                        "subir|raise|Verb",
                        "subir|to send a file to a server|!DEFINITION",
                        "ito|little|!AFFIX",
                        "mar (m)|sea|Noun");
        assertThat(read(lift, Sides.of("fra", "spa"))).contains("monter|subir|Verb");
        assertThatThrownBy(() -> read(lift, Sides.of("cat", "eng")))
                .hasMessageContaining("its languages are es, en, fr");
    }

    @Test
    void liftNeedNotNameItsGlossesLanguage() throws IOException {
        assertThat(read(
                        "<lift><entry><lexical-unit><form lang='en'><text>sea</text></form></lexical-unit><sense><gloss><text>mar</text></gloss></sense></entry></lift>",
                        SPA_ENG))
                .containsExactly("mar|sea|");
    }

    @Test
    void aPublicTermListIsReadAsItIs() {
        Terms terms = GlossaryFile.read(Requirements.shared("data/formats/tico19-terms.en-es.csv"), Encodings.NONE)
                .terms(SPA_ENG, cell -> false);

        assertThat(terms.rows()).hasSize(306).allMatch(term -> term.skip().isEmpty());
        assertThat(terms.columns()).startsWith(4, 3);
        assertThat(terms.languages()).containsExactly("es_XX", "en");
    }

    @Test
    void aTranslationMemoryServesToo() throws IOException {
        assertThat(read(
                        "<tmx><body><tu><tuv lang='en'><seg>sea</seg></tuv><tuv lang='es'><seg>mar</seg></tuv></tu></body></tmx>",
                        SPA_ENG))
                .containsExactly("mar|sea|");
        assertThatThrownBy(() -> read("<?xml version='1.0'?><html/>", SPA_ENG)).hasMessageContaining("not a glossary");
    }

    private List<String> read(String text, Sides sides) throws IOException {
        return GlossaryFile.read(Files.writeString(folder.resolve("words"), text), Encodings.NONE)
                .terms(sides, "n"::equals)
                .rows()
                .stream()
                .map(term -> term.source() + "|" + term.target() + "|" + term.category()
                        + term.skip().map(reason -> "!" + reason).orElse(""))
                .toList();
    }
}
