package org.armistice.kinematics;

/** All points within {@code radius} of the segment between two points. */
public record Capsule(Vec3 from, Vec3 to, double radius) {}
