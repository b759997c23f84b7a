package org.pairwright.learn.hybrid.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.source.Xml;

/**
 * Learning curves, laid out once for the window and for SVG. Sizes are evenly spaced, and each curve is named at its
 * end, so that colour is not the only way to tell them apart.
 */
public record Curves(Results results) {
    private static final List<String> COLOURS =
            List.of("#57606a", "#0969da", "#1a7f37", "#bc4c00", "#8250df", "#bf3989", "#1b7c83", "#9a6700");
    private static final int WIDTH = 520;
    private static final int HEIGHT = 400;
    private static final double LEFT = 44;
    private static final double RIGHT = 150;
    private static final double TOP = 34;
    private static final double BOTTOM = 48;
    private static final double LINE_HEIGHT = 15;

    /** A place on the chart, from its top left corner, and what to say of it. */
    public record Point(double x, double y, String text) {}

    /**
     * One system's scores.
     *
     * @param colour from 0 to 7
     */
    public record Curve(List<Point> points, Point label, int colour, boolean dashed) {}

    /** One domain's chart. The scores stand at the left end of their grid lines, the sizes below the plot. */
    public record Chart(
            Point title, Point axis, List<Point> scores, double gridEnd, List<Point> sizes, List<Curve> curves) {}

    public Chart chart(TestText text, double width, double height) {
        DoubleSummaryStatistics all = results.cells().stream()
                .filter(cell -> cell.domain().equals(text.domain()))
                .mapToDouble(Cell::bleu)
                .summaryStatistics();
        all.accept(text.rulesBleu());
        int step = (int) (all.getMax() - all.getMin()) / 9 + 1;
        int low = step * (int) (all.getMin() / step);
        int high = step * (int) (all.getMax() / step + 1);
        Scale scale = new Scale(results.design().sizes(), low, high, width, height);
        List<Point> scores = new ArrayList<>();
        for (int score = low; score <= high; score += step) {
            scores.add(new Point(LEFT, scale.y(score), String.valueOf(score)));
        }
        List<Point> sizes = results.design().sizes().stream()
                .map(size -> new Point(scale.x(size), height - BOTTOM + 18, Report.pairs(size)))
                .toList();
        return new Chart(
                new Point(LEFT, 14, "BLEU on " + text.domain()),
                new Point((LEFT + width - RIGHT) / 2, height - 12, "sentence pairs"),
                scores,
                width - RIGHT,
                sizes,
                spaced(curves(text, scale), height - BOTTOM));
    }

    private List<Curve> curves(TestText text, Scale scale) {
        double end = scale.width() - RIGHT;
        double level = scale.y(text.rulesBleu());
        String rules = Report.RULES + " " + Report.decimal(text.rulesBleu(), 1);
        List<Curve> curves = new ArrayList<>();
        curves.add(new Curve(
                List.of(new Point(LEFT, level, rules), new Point(end, level, rules)),
                new Point(end + 8, level, rules),
                0,
                true));
        for (Strategy strategy : results.design().strategies()) {
            List<Cell> cells = results.curve(strategy, text.domain());
            if (!cells.isEmpty()) {
                int place = List.of(Strategy.values()).indexOf(strategy);
                double last = cells.get(cells.size() - 1).bleu();
                curves.add(new Curve(
                        cells.stream()
                                .map(cell -> new Point(
                                        scale.x(cell.size()),
                                        scale.y(cell.bleu()),
                                        strategy.label() + ", " + Report.pairs(cell.size()) + " pairs: "
                                                + Report.decimal(cell.bleu(), 2)))
                                .toList(),
                        new Point(end + 8, scale.y(last), strategy.label() + " " + Report.decimal(last, 1)),
                        place < 2 ? place : 2 + place % 6,
                        false));
            }
        }
        return curves;
    }

    /** Moves names apart, keeping their order. */
    private static List<Curve> spaced(List<Curve> curves, double floor) {
        List<Curve> sorted = curves.stream()
                .sorted(Comparator.comparingDouble(curve -> curve.label().y()))
                .toList();
        List<Curve> moved = new ArrayList<>();
        double free = 0;
        for (Curve curve : sorted) {
            double room = floor - LINE_HEIGHT * (sorted.size() - moved.size() - 1);
            double y = Math.max(free, Math.min(curve.label().y(), room));
            Point label = new Point(curve.label().x(), y, curve.label().text());
            moved.add(new Curve(curve.points(), label, curve.colour(), curve.dashed()));
            free = y + LINE_HEIGHT;
        }
        return moved;
    }

    /** A chart for each domain, side by side. */
    String svg() {
        StringBuilder svg = new StringBuilder(format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" font-family=\"sans-serif\""
                        + " font-size=\"12\" role=\"img\"><title>Lower-cased BLEU by corpus size</title>\n"
                        + "<rect width=\"100%%\" height=\"100%%\" fill=\"white\"/>\n",
                WIDTH * results.texts().size(), HEIGHT));
        for (int i = 0; i < results.texts().size(); i++) {
            svg.append(format("<g transform=\"translate(%d)\">\n", i * WIDTH));
            draw(chart(results.texts().get(i), WIDTH, HEIGHT), svg);
            svg.append("</g>\n");
        }
        return svg + "</svg>\n";
    }

    private static void draw(Chart chart, StringBuilder svg) {
        svg.append(text(chart.title(), "start", "black"));
        svg.append(text(chart.axis(), "middle", "black"));
        for (Point score : chart.scores()) {
            svg.append(format("<path d=\"M%.1f %.1fH%.1f\" stroke=\"#ddd\"/>", score.x(), score.y(), chart.gridEnd()));
            svg.append(text(new Point(score.x() - 6, score.y(), score.text()), "end", "black"));
        }
        chart.sizes().forEach(size -> svg.append(text(size, "middle", "black")));
        for (Curve curve : chart.curves()) {
            String colour = COLOURS.get(curve.colour());
            svg.append(format(
                    "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\"%s/>",
                    curve.points().stream()
                            .map(point -> format("%.1f,%.1f", point.x(), point.y()))
                            .collect(Collectors.joining(" ")),
                    colour,
                    curve.dashed() ? " stroke-dasharray=\"6 4\"" : ""));
            curve.points().stream()
                    .filter(point -> !curve.dashed())
                    .forEach(point -> svg.append(format(
                            "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3\" fill=\"%s\"/>", point.x(), point.y(), colour)));
            svg.append(text(curve.label(), "start", colour));
        }
    }

    private static String text(Point at, String anchor, String colour) {
        return format(
                "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"%s\">%s</text>\n",
                at.x(), at.y() + 4, anchor, colour, Xml.escape(at.text()));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private record Scale(List<Integer> sizes, int low, int high, double width, double height) {
        double x(int size) {
            double share = sizes.size() == 1 ? 0.5 : 0.06 + 0.91 * sizes.indexOf(size) / (sizes.size() - 1);
            return LEFT + share * (width - LEFT - RIGHT);
        }

        double y(double score) {
            return TOP + (high - score) / (high - low) * (height - TOP - BOTTOM);
        }
    }
}
