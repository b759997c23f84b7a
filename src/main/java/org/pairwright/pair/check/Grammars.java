package org.pairwright.pair.check;

/** The structure of each kind of source, as its compiler and Apertium's preprocessors read it. */
final class Grammars {
    private static final String RULE_FILE = """
            transfer interchunk postchunk: section-def-cats section-def-attrs? section-def-vars? section-def-lists? \
            section-def-macros? section-rules ; default=lu|chunk
            section-def-cats: def-cat+
            section-def-attrs: def-attr+
            section-def-vars: def-var+
            section-def-lists: def-list+
            section-def-macros: def-macro+
            section-rules: rule+
            def-cat: cat-item+ ; n!
            cat-item: ; tags! lemma
            def-attr: attr-item+ ; n!
            attr-item: ; tags
            def-list: list-item+ ; n!
            def-var var list pattern-item: ; n!
            list-item lit lit-tag: ; v!
            def-macro: STATEMENT+ ; n! npar!=NUMBER
            rule: pattern action ; id
            pattern: pattern-item+
            action: STATEMENT*
            choose: when+ otherwise?
            when: test STATEMENT*
            otherwise: STATEMENT+
            test not: CONDITION
            and or: CONDITION+
            equal begins-with ends-with contains-substring: VALUE VALUE ; caseless=yes|no
            in begins-with-list ends-with-list: VALUE list ; caseless=yes|no
            let modify-case: var|clip VALUE
            append: VALUE+ ; n!
            concat lu: VALUE+
            mlu: lu+
            call-macro: with-param* ; n!
            with-param: ; pos!=NUMBER
            clip case-of: ; pos!=NUMBER part!
            get-case-from: VALUE ; pos!=NUMBER
            reject-current-rule: ; shifting=yes|no
            b: ; pos
            """;
    private static final String SELECTION_FILE = """
            lrx metalrx: DECLARATION* ; glob=plus|star
            rules: DECLARATION* ; glob=plus|star
            def-macros: def-macro*
            def-macro: rule|macro|rules* ; n name nodes=NUMBER npar=NUMBER
            def-seqs: def-seq+
            def-seq: ITEM* ; n!
            rule prule: ITEM+ ; weight pweight id
            or: ITEM+
            repeat: ITEM+ ; from upto pfrom pupto
            with-param: ITEM* ; pv
            macro: with-param* ; n pn name p1 p2 p3 p4 p5 p6 p7 p8 p9
            seq param: ; n pn
            begin:
            match: select|remove* ; WORD
            select remove: ; WORD
            """;
    private static final String DICTIONARY_FILE = """
            dictionary: alphabet? sdefs? pardefs? section+ ; type=standard|separable|sequential
            alphabet re: TEXT
            sdefs: sdef+
            sdef s: ; n!
            pardefs: pardef*
            pardef: e+ ; n!
            section: e* ; id! type!=standard|inconditional|postblank|preblank
            e: i|p|par|re|ig+ ; r=LR|RL lm a i slr srl v vl vr w
            par: ; n! prm sa
            p: l r
            l r i ig: TEXT MARK*
            g: TEXT MARK* ; i
            a b j m t w prm sa:
            d: ; space=auto|yes|no
            """;

    static final Grammar TRANSFER = ruleFile("lu|mlu|chunk", """
            out: lu|mlu|b|chunk|var+
            chunk: tags lu|mlu|b|var+ ; name namefrom case
            tags: tag+
            tag: VALUE
            clip: ; pos!=NUMBER side!=sl|tl|ref part! queue link-to
            case-of: ; pos!=NUMBER side!=sl|tl part!
            """);
    static final Grammar INTERCHUNK = ruleFile("chunk", """
            out: b|chunk|var+
            chunk: VALUE+
            """);
    static final Grammar POSTCHUNK = ruleFile("lu|mlu|lu-count", """
            out: lu|mlu|b|var+
            cat-item: ; name!
            lu-count:
            """);
    static final Grammar SELECTION = new Grammar(
            SELECTION_FILE
                    .replace("DECLARATION", "rule|rules|macro|def-seqs|def-seq|def-macros|def-macro|prule")
                    .replace("ITEM", "match|or|repeat|seq|begin|param")
                    .replace(
                            "WORD",
                            "lemma suffix contains case surface tags plemma psuffix pcontains pcase psurface ptags"),
            "c comment v alt");
    static final Grammar DICTIONARY = new Grammar(DICTIONARY_FILE.replace("MARK", "s|b|j|a|g|m|t|w|d|prm|sa"), "c alt");
    static final Grammar MODES = new Grammar("""
            modes: mode+
            mode: pipeline preferences? ; name! install=yes|no gendebug=yes|no
            pipeline: program+
            program: file|arg* ; name! debug-suff
            file arg: ; name!
            preferences: pref+
            pref: ; path!
            """, "");

    private Grammars() {}

    private static Grammar ruleFile(String ownValues, String ownLines) {
        return new Grammar(
                (RULE_FILE + ownLines)
                        .replace("STATEMENT", "let|out|choose|modify-case|call-macro|append|reject-current-rule")
                        .replace(
                                "CONDITION",
                                "and|or|not|equal|begins-with|begins-with-list|ends-with|ends-with-list"
                                        + "|contains-substring|in")
                        .replace("VALUE", "clip|lit|lit-tag|var|b|get-case-from|case-of|concat|" + ownValues),
                "c comment v alt");
    }
}
