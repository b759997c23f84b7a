package org.pairwright.app.cli;

import picocli.CommandLine.Command;

@Command(
        name = "add",
        description = "Adds a word, one form of a word, or a selection rule to a pair's files.",
        subcommands = {AddWordCommand.class, AddFormCommand.class, AddRuleCommand.class})
final class AddCommand {}
