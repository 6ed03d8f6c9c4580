package org.rastergrade.family.rounding;

/** Ways to turn a real offset from a centre into a whole coordinate. Only the first is right. */
enum PixelRounding {
    NEAREST,
    CUT_OFFSET,
    CUT_COORDINATE,
    DOWN,
    OUTWARD,
    HALF_ADDED_TO_COORDINATE,
    HALF_ADDED_TO_OFFSET;

    /** The least that an offset may become. A whole one is often kept in an int, and then is not rounded at all. */
    int lowest(int centre, double offset, double slack) {
        int lowest = apply(centre, offset - slack);
        return offset == Math.rint(offset) ? Math.min(lowest, (int) (centre + offset)) : lowest;
    }

    int apply(int centre, double offset) {
        double coordinate = centre + offset;
        double rounded = switch (this) {
            case NEAREST -> centre + Math.copySign(Math.floor(Math.abs(offset) + 0.5), offset);
            case CUT_OFFSET -> centre + (double) (int) offset;
            case CUT_COORDINATE -> coordinate;
            case DOWN -> Math.floor(coordinate);
            case OUTWARD -> centre + Math.copySign(Math.ceil(Math.abs(offset)), offset);
            case HALF_ADDED_TO_COORDINATE -> coordinate + 0.5;
            case HALF_ADDED_TO_OFFSET -> centre + (double) (int) (offset + 0.5);
        };
        return (int) rounded;
    }
}
