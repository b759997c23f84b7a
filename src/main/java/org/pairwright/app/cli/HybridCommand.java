package org.pairwright.app.cli;

import picocli.CommandLine.Command;

@Command(
        name = "hybrid",
        description = "Trains and runs phrase-based systems that hold the pair's knowledge.",
        subcommands = {
            HybridTrainCommand.class,
            HybridTranslateCommand.class,
            HybridExperimentCommand.class,
            HybridResultsCommand.class,
            HybridExportCommand.class,
            HybridOfferCommand.class
        })
final class HybridCommand {}
