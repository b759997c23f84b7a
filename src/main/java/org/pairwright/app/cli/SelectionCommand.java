package org.pairwright.app.cli;

import picocli.CommandLine.Command;

@Command(
        name = "selection",
        description = "Learns and compares lexical-selection rules.",
        subcommands = {SelectionLearnCommand.class, SelectionEvaluateCommand.class, SelectionModelCommand.class})
final class SelectionCommand {}
