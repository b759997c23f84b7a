package org.pairwright.engine.pipeline;

import org.pairwright.engine.dictionary.Dictionary;
import org.pairwright.engine.selection.SelectionRules;
import org.pairwright.engine.tagger.TaggerModel;
import org.pairwright.engine.transfer.TransferRules;

/** Gives a core program what its file arguments stand for. The caller decides whether to read or to compile. */
public interface StageData {
    Dictionary dictionary(String file);

    TaggerModel tagger(String file);

    SelectionRules selection(String file);

    /** {@code patterns} names the compiled file that goes with the rules, or is empty. */
    TransferRules transfer(String file, String patterns);
}
