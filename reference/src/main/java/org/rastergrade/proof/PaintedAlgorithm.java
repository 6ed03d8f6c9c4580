package org.rastergrade.proof;

import java.util.List;
import org.rastergrade.algorithm.Algorithm;
import org.rastergrade.algorithm.Model;
import org.rastergrade.algorithm.Problem;
import org.rastergrade.trace.Picture;
import org.rastergrade.trace.Trace;

/** An algorithm whose one {@link PictureModel} both says which pictures are correct and proves the mistakes in others. */
public interface PaintedAlgorithm extends Algorithm {
    PictureModel model();

    @Override
    default List<Model> models() {
        return List.of(model());
    }

    @Override
    default Picture nearestCorrect(Problem problem, Trace drawn) {
        return model().nearestCorrect(problem, drawn);
    }
}
