package org.rastergrade.workflow.grading;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.rastergrade.run.Language;
import org.rastergrade.run.Sandbox;
import org.rastergrade.run.Session;
import org.rastergrade.run.c.CSession;
import org.rastergrade.run.process.Confinement;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.run.python.PythonSession;

/** A submission's sessions, each opened when its language is first asked for. */
final class Sessions implements AutoCloseable {
    private final List<SourceFile> files;
    private final Sandbox sandbox;
    private final Confinement.Fallback fallback;
    private final Map<Language, Session> open = new EnumMap<>(Language.class);

    Sessions(List<SourceFile> files, Sandbox sandbox, Confinement.Fallback fallback) {
        this.files = files;
        this.sandbox = sandbox;
        this.fallback = fallback;
    }

    /** Nothing if the submission has no file in that language. */
    Optional<Session> in(Language language) {
        boolean isPresent = files.stream().anyMatch(file -> language.owns(file.path()));
        return isPresent ? Optional.of(open.computeIfAbsent(language, this::open)) : Optional.empty();
    }

    private Session open(Language language) {
        List<SourceFile> own =
                files.stream().filter(file -> language.uses(file.path())).toList();
        Supplier<Confinement> confinement = () -> Confinement.choose(sandbox.bubblewrap(), fallback);
        return switch (language) {
            case JAVA -> sandbox.open(own);
            case C, CPP -> new CSession(language, own, confinement);
            case PYTHON -> new PythonSession(own, confinement);
        };
    }

    @Override
    public void close() {
        open.values().forEach(Session::close);
    }
}
