/**
 * The whole jobs, composed from the stages. {@link landmarkminer.pipeline.LandmarkMiner} is the
 * entry point.
 */
package landmarkminer.pipeline;
