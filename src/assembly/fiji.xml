<?xml version="1.0" encoding="UTF-8"?>
<!-- Unpacks into Fiji, which supplies ImageJ, ImgLib2 and SciJava. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>fiji</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <componentDescriptors>
    <componentDescriptor>src/assembly/plugin.xml</componentDescriptor>
  </componentDescriptors>
  <files>
    <file>
      <source>${parts}/onnxruntime-${onnxruntime.version}.jar</source>
      <outputDirectory>jars</outputDirectory>
    </file>
  </files>
</assembly>
