package edu.sectioning.model;

/** A numbered group of a module, and when it meets. */
public record Group(int number, SubSlot subSlot) {
    public String module() {
        return subSlot.module().id();
    }

    public int capacity() {
        return subSlot.capacity();
    }

    @Override
    public String toString() {
        return module() + " group " + number;
    }
}
