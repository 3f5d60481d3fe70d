package bench;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.runner.options.WarmupMode;

/** Lists the groups that the filter leaves, or measures the one that it is given. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws Exception {
        String filter = System.getenv().getOrDefault("BENCH_FILTER", "");
        double seconds = Double.parseDouble(System.getenv().getOrDefault("BENCH_SECONDS", "1"));
        List<Case> cases =
                Case.all().stream().filter(each -> each.name().contains(filter)).toList();
        if (args.length == 0) {
            cases.stream().map(Case::group).distinct().forEach(System.out::println);
            return;
        }
        String[] names =
                cases.stream()
                        .filter(each -> each.group().equals(args[0]))
                        .map(Case::name)
                        .toArray(String[]::new);
        Options options =
                new OptionsBuilder()
                        .include(CodecBenchmark.class.getName())
                        .param("name", names)
                        .forks(0)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .warmupMode(WarmupMode.BULK)
                        .warmupIterations(1)
                        .warmupTime(duration(seconds * 1.4))
                        .measurementIterations(3)
                        .measurementTime(duration(seconds / 3))
                        .addProfiler(GCProfiler.class)
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build();
        for (RunResult result : new Runner(options).run()) {
            String name = result.getParams().getParam("name");
            System.out.printf(
                    Locale.ROOT,
                    "result %s %.1f %d %.0f B%n",
                    name.replace('/', ' '),
                    result.getPrimaryResult().getStatistics().getPercentile(50),
                    Case.named(name).prepare().wireBytes(),
                    result.getSecondaryResults().get("gc.alloc.rate.norm").getScore());
        }
    }

    private static TimeValue duration(double seconds) {
        return TimeValue.microseconds(Math.round(seconds * 1e6));
    }
}
