package org.pairwright.app.cli;

import picocli.CommandLine.Command;

@Command(
        name = "entries",
        description = "Reviews dictionary entries and selection rules by their effect on a corpus.",
        subcommands = {
            EntriesLearnCommand.class,
            EntriesImportCommand.class,
            EntriesListCommand.class,
            EntriesDecideCommand.Accept.class,
            EntriesDecideCommand.Reject.class,
            EntriesDecideCommand.Unsure.class,
            EntriesDecideCommand.TakeBack.class,
            EntriesEditCommand.Add.class,
            EntriesEditCommand.Edit.class,
            EntriesEffectCommand.class,
            EntriesJudgeCommand.class,
            EntriesGoldCommand.class,
            EntriesExportCommand.class
        })
final class EntriesCommand {}
