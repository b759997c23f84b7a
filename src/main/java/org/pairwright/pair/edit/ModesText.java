package org.pairwright.pair.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pairwright.engine.registry.StageTypes;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** Adds a stage to modes in the text of {@code modes.xml}, in the file's own layout. */
final class ModesText {
    /** The rules, their compiled patterns and the bilingual dictionary. */
    private static final int FILES_OF_TRANSFER_WITH_LOOKUP = 3;

    private final XmlText xml;

    private final NewStage stage;

    private ModesText(String text, NewStage stage) {
        this.stage = stage;
        xml = new XmlText(text);
    }

    /** The first of the modes must get the stage; the others get it if they are written out in the file. */
    static String withStage(TextFile file, List<String> modes, NewStage stage, String binary) {
        ModesText text = new ModesText(file.text(), stage);
        List<XmlElement> written = new ArrayList<>(Xml.parse(file).children("mode"));
        written.removeIf(mode -> !modes.contains(mode.attribute("name", ""))
                || text.lookupOf(mode).isEmpty());
        if (written.stream().noneMatch(mode -> modes.get(0).equals(mode.attribute("name")))) {
            throw new InputException(
                    SourceLocation.of(file.path()),
                    "The mode " + modes.get(0) + " has no stage \""
                            + stage.after().title() + "\" here that a new one could follow.",
                    "Choose the mode that it is made from, or add " + stage.program() + " to it in the editor.");
        }
        // From the end, so that the places of the others stay true.
        Collections.reverse(written);
        written.forEach(mode -> text.addStage(text.lookupOf(mode).orElseThrow(), binary));
        return text.xml.text();
    }

    /** Of a program with its flags, as the file names it. */
    static StageRole kindOf(String program) {
        return StageTypes.parse(ProgramCall.of(List.of(program.strip().split("\\s+", -1))))
                .role();
    }

    /** The program that the new one follows. */
    private Optional<XmlElement> lookupOf(XmlElement mode) {
        return mode.children("pipeline").stream()
                .flatMap(pipeline -> pipeline.children("program").stream())
                .filter(program -> !program.children("file").isEmpty())
                .filter(program -> looksUpInTransfer(program) || kindOf(program.attribute("name", "")) == stage.after())
                .findFirst();
    }

    /** Then look-up must first be taken out of transfer. */
    private boolean looksUpInTransfer(XmlElement program) {
        return stage.after() == StageRole.BILINGUAL
                && program.attribute("name", "").strip().equals("apertium-transfer")
                && program.children("file").size() == FILES_OF_TRANSFER_WITH_LOOKUP;
    }

    private void addStage(XmlElement lookup, String binary) {
        int start = xml.offsetOf(lookup.at());
        int end = xml.endOf(lookup);
        String gap = "\n" + xml.indentAt(start);
        String added = program(stage.program(), binary, lookup);
        if (!looksUpInTransfer(lookup)) {
            xml.replace(end, end, gap + added);
            return;
        }
        XmlElement dictionary = lookup.children("file").get(FILES_OF_TRANSFER_WITH_LOOKUP - 1);
        String text = xml.text();
        String transfer = text.substring(start, xml.offsetOf(dictionary.at()))
                        .stripTrailing()
                        .replaceFirst("apertium-transfer", "apertium-transfer -b")
                + text.substring(xml.endOf(dictionary), end);
        xml.replace(
                start,
                end,
                String.join(gap, program("lt-proc -b", dictionary.attribute("name", ""), lookup), added, transfer));
    }

    private String program(String name, String file, XmlElement like) {
        XmlElement firstFile = like.children("file").get(0);
        boolean hasLines = firstFile.at().line() > like.at().line();
        return "<program" + DixMarkup.attribute("name", name) + ">"
                + (hasLines ? "\n" + xml.indentAt(xml.offsetOf(firstFile.at())) : "")
                + "<file" + DixMarkup.attribute("name", file) + "/>"
                + (hasLines ? "\n" + xml.indentAt(xml.offsetOf(like.at())) : "")
                + "</program>";
    }
}
