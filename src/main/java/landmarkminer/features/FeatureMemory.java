package landmarkminer.features;

/** Keeps the features of one collection between runs in one process. */
public final class FeatureMemory {}
