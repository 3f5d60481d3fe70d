package bench;

import java.util.concurrent.Callable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Runs one case. */
@State(Scope.Thread)
public class CodecBenchmark {
    @Param("state/msgpack/packetsmith/encode")
    public String name;

    private Callable<?> work;

    @Setup
    public void prepare() throws Exception {
        work = Case.named(name).prepare().work();
    }

    @Benchmark
    public Object run() throws Exception {
        return work.call();
    }
}
