package org.pairwright.app.cli;

import picocli.CommandLine.Command;

@Command(name = "align", description = "Links the words of a tokenised parallel text.")
final class AlignCommand {}
