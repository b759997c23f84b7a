package org.pairwright.app.cli;

import picocli.CommandLine.Command;

@Command(
        name = "entries",
        description = "Reviews dictionary entries by their effect on a corpus.",
        subcommands = {
            EntriesImportCommand.class,
            EntriesListCommand.class,
            EntriesDecideCommand.Accept.class,
            EntriesDecideCommand.Reject.class,
            EntriesDecideCommand.TakeBack.class
        })
final class EntriesCommand {}
