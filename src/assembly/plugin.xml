<?xml version="1.0" encoding="UTF-8"?>
<!-- What both zips hold. The jar's name has no version, so that a new one replaces the old. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <files>
    <file>
      <source>${parts}/Landmark_Miner.jar</source>
      <outputDirectory>plugins</outputDirectory>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.build.outputDirectory}/META-INF/licenses</directory>
      <outputDirectory>licenses/landmark-miner</outputDirectory>
    </fileSet>
  </fileSets>
</component>
