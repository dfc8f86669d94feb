<?xml version="1.0" encoding="UTF-8"?>
<!-- Unpacks into plain ImageJ, which loads the jars in plugins and in its direct subfolders. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>imagej</id>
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
      <outputDirectory>plugins/landmark-miner-libraries</outputDirectory>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <outputDirectory>plugins/landmark-miner-libraries</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <!-- What Fiji would supply. -->
      <includes>
        <include>net.imglib2:imglib2</include>
        <include>org.scijava:*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
