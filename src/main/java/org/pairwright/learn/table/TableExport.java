package org.pairwright.learn.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Review;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** Writes rows to a file, in the format that its name asks for. */
public final class TableExport {
    private TableExport() {}

    /** Tells what was written, in a sentence. */
    public static String write(Review review, List<CandidateRow> rows, Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".dix")) {
            return writeDix(review, rows, file);
        }
        if (!name.endsWith(".csv")) {
            throw new InputException(
                    SourceLocation.of(file), "The name does not say which format to write.", "End it in .csv or .dix.");
        }
        AtomicFiles.write(file, CsvExport.of(rows, review.kinds(), review.state()));
        return "Wrote " + rows.size() + (rows.size() == 1 ? " candidate" : " candidates") + " to " + file.getFileName()
                + ".";
    }

    private static String writeDix(Review review, List<CandidateRow> rows, Path file) {
        List<Proposal> entries = review.entries()
                .exportable(rows.stream()
                        .map(CandidateRow::candidate)
                        .filter(each -> each.decision() != Decision.REJECTED)
                        .map(Candidate::proposal)
                        .toList());
        AtomicFiles.write(file, review.entries().dix(entries));
        int others = rows.size() - entries.size();
        return "Wrote " + entries.size() + (entries.size() == 1 ? " entry" : " entries") + " to " + file.getFileName()
                + "." + (others == 0 ? "" : " Left out, as rules, rejected or not codable: " + others + ".");
    }
}
