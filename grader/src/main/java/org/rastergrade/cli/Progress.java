package org.rastergrade.cli;

/** A line that counts the submissions, where a person is watching. */
final class Progress implements AutoCloseable {
    private final Console console;
    private final int total;
    private int done;

    Progress(Console console, int total) {
        this.console = console;
        this.total = total;
    }

    synchronized void step() {
        show("Graded " + ++done + " of " + total);
    }

    @Override
    public synchronized void close() {
        show(" ".repeat(("Graded " + total + " of " + total).length()));
    }

    private void show(String text) {
        if (console.interactive()) {
            console.err().print(text + "\r");
            console.err().flush();
        }
    }
}
