package org.pairwright.app.cli;

import picocli.CommandLine.Command;

@Command(
        name = "lexicon",
        description = "Searches a mode's words, shows one, and corrects, deletes or switches it off.",
        subcommands = {
            LexiconSearchCommand.class,
            LexiconShowCommand.class,
            LexiconCorrectCommand.class,
            LexiconChangeCommand.Delete.class,
            LexiconChangeCommand.SwitchOff.class,
            LexiconChangeCommand.SwitchOn.class
        })
final class LexiconCommand {}
