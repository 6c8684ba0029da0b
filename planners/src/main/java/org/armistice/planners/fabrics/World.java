package org.armistice.planners.fabrics;

import java.util.List;

/**
 * All that a rollout's fabrics avoid.
 *
 * @param table its height, or −∞ if there is none
 * @param robots the spheres of all robots, among which each skips its own
 * @param keep what two robots keep between them
 */
record World(double table, List<Block> blocks, List<Spheres> robots, double keep) {}
