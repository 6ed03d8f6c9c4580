package org.rastergrade.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rastergrade.run.java.guard.ClassPathProgram;
import org.rastergrade.run.java.guard.Program;
import org.rastergrade.run.protocol.Call;
import org.rastergrade.run.protocol.Execution;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.support.fault.BadInputException;

/** A program that is ready to be called. */
public interface Runner {
    /**
     * One execution for each call, in order.
     *
     * @param kinds for each call, a label that calls which are alike share; after one gets stuck, its like go last
     */
    List<Execution> run(List<Call> calls, List<String> kinds);

    default Language language() {
        return Language.JAVA;
    }

    /** The sources that sites refer to. */
    List<String> files();

    /** The submission's sources as they were compiled, with any slips mended. None for a class without source. */
    default List<SourceFile> sources() {
        return List.of();
    }

    /** Nothing for a class without source. */
    default Optional<Editor> editor() {
        return Optional.empty();
    }

    /** Runs a class of the class path under the same guard, but in this process and with no watchdog. */
    static Runner inProcess(Class<?> rasterizer, Class<?> type) {
        List<String> files = new ArrayList<>();
        Program program = ClassPathProgram.of(rasterizer, type, files);
        program.objection().ifPresent(objection -> {
            throw new BadInputException(objection);
        });
        return new Runner() {
            @Override
            public List<Execution> run(List<Call> calls, List<String> kinds) {
                return calls.stream().map(program::run).toList();
            }

            @Override
            public List<String> files() {
                return files;
            }
        };
    }
}
