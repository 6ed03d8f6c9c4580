package org.rastergrade.run;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.rastergrade.run.protocol.Answer;
import org.rastergrade.run.protocol.EditSummary;
import org.rastergrade.run.protocol.Outcomes;
import org.rastergrade.run.protocol.Request;
import org.rastergrade.run.protocol.SourceFile;
import org.rastergrade.support.fault.GraderFaultException;

/** Work on edits, in the worker that has compiled a session's program. It fails if that worker is lost. */
final class SessionEditor implements Editor {
    private final JavaSession session;
    private final Worker worker;
    private final List<EditSummary> edits;

    SessionEditor(JavaSession session, Worker worker) {
        this.session = session;
        this.worker = worker;
        edits = ask(new Request.Survey(), Answer.Surveyed.class).edits();
    }

    @Override
    public List<EditSummary> edits() {
        return edits;
    }

    @Override
    public List<Outcomes> attempt(Request.Attempt attempt) {
        return ask(attempt, Answer.Attempted.class).perCall();
    }

    @Override
    public List<SourceFile> rewrite(List<Integer> made) {
        return ask(new Request.Rewrite(made), Answer.Rewritten.class).files();
    }

    @Override
    public <T> Optional<T> withFiles(List<SourceFile> changed, Function<Runner, T> use) {
        return session.withFiles(changed, use);
    }

    private <T extends Answer> T ask(Request request, Class<T> expected) {
        if (!worker.handle().isAlive()) {
            throw new GraderFaultException("an edited program got stuck", null);
        }
        Answer answer = session.ask(worker, request).answer();
        if (answer instanceof Answer.Said refusal) {
            throw new GraderFaultException(refusal.text(), null);
        }
        return expected.cast(answer);
    }
}
