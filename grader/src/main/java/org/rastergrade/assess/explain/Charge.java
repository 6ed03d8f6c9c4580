package org.rastergrade.assess.explain;

import java.util.List;
import java.util.Optional;
import org.rastergrade.algorithm.Mistake;
import org.rastergrade.proof.Finding;
import org.rastergrade.proof.SourceMistakes;
import org.rastergrade.run.protocol.CompileSlip;
import org.rastergrade.run.protocol.Site;

/** A proven mistake, and the lines that must change, where a repair has shown them. */
public record Charge(Finding finding, List<Site> places) {
    static Charge of(Finding finding) {
        return new Charge(finding, List.of());
    }

    public static Charge of(CompileSlip slip) {
        Mistake mistake = switch (slip.kind()) {
            case SEMICOLON -> SourceMistakes.SEMICOLON;
            case COLON -> SourceMistakes.COLON;
            case BRACKET -> SourceMistakes.BRACKET;
            case IMPORT -> SourceMistakes.IMPORT;
            case IMPLEMENTS -> SourceMistakes.IMPLEMENTS;
            case SIGNATURE -> SourceMistakes.SIGNATURE;
            case PASTED_CHARACTER -> SourceMistakes.PASTED_CHARACTER;
        };
        return new Charge(new Finding(mistake, Finding.Proof.REPAIR, 1, Optional.empty()), slip.places());
    }
}
