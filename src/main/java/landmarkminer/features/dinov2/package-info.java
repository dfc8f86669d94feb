/** The DINOv2 network: its weights, its ONNX graph, and running it. */
package landmarkminer.features.dinov2;
