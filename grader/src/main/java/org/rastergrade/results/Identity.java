package org.rastergrade.results;

/** Who handed something in. The name is empty where it is not known. */
public record Identity(String id, String name, Origin origin) {
    /** The name with the id, for the instructor. */
    public String label() {
        return name.isEmpty() || name.equals(id) ? id : name + " (" + id + ")";
    }

    public Identity with(Origin other) {
        return new Identity(id, name, other);
    }
}
