package org.pairwright.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What some work took, by Linux's accounts. Memory is the sum of each process's peak, in megabytes. */
record Cost(double wall, double cpu, double memory) {
    private static final double TICKS_A_SECOND = 100;
    private static final int CHILDREN_USER_TIME = 13;
    private static final Path SELF = Path.of("/proc/self");

    /** Of programs that pipe into each other, with all that they start. */
    static Cost ofPrograms(List<List<String>> commands, Path in, Path out) throws IOException, InterruptedException {
        List<ProcessBuilder> builders = commands.stream()
                .map(command -> new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD))
                .toList();
        builders.get(0).redirectInput(in.toFile());
        builders.get(builders.size() - 1).redirectOutput(out.toFile());
        Map<Long, Double> peaks = new HashMap<>();
        double cpu = childrenCpu();
        long start = System.nanoTime();
        List<Process> processes = ProcessBuilder.startPipeline(builders);
        for (Process process : processes) {
            // A peak can be read only while its process lives. Looking less often as time passes disturbs little.
            while (!process.waitFor(
                    Math.min(250, 40 + (System.nanoTime() - start) / 50_000_000), TimeUnit.MILLISECONDS)) {
                processes.stream()
                        .flatMap(each -> Stream.concat(Stream.of(each.toHandle()), each.descendants()))
                        .forEach(each ->
                                peaks.merge(each.pid(), peak(Path.of("/proc", Long.toString(each.pid()))), Math::max));
            }
            if (process.exitValue() != 0) {
                throw new IllegalStateException("Failed: " + commands);
            }
        }
        return new Cost(
                secondsSince(start),
                childrenCpu() - cpu,
                peaks.values().stream().mapToDouble(Double::doubleValue).sum());
    }

    /** Of work in this process, whose whole memory counts. */
    static Cost ofWork(Runnable work) throws IOException {
        System.gc();
        Files.writeString(SELF.resolve("clear_refs"), "5");
        double cpu = ownCpu();
        long start = System.nanoTime();
        work.run();
        return new Cost(secondsSince(start), ownCpu() - cpu, peak(SELF));
    }

    static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    /** Followed by the other. */
    Cost then(Cost other) {
        return new Cost(wall + other.wall, cpu + other.cpu, Math.max(memory, other.memory));
    }

    Cost without(Cost startUp) {
        return new Cost(wall - startUp.wall, cpu - startUp.cpu, memory);
    }

    private static double ownCpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
    }

    private static double childrenCpu() throws IOException {
        String stat = Files.readString(SELF.resolve("stat"));
        String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
        return (Long.parseLong(fields[CHILDREN_USER_TIME]) + Long.parseLong(fields[CHILDREN_USER_TIME + 1]))
                / TICKS_A_SECOND;
    }

    private static double peak(Path process) {
        try {
            return Files.readAllLines(process.resolve("status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }
}
