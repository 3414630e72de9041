<?xml version="1.0" encoding="UTF-8"?>
<!-- Maven runs this to make glossator.js and the extension, with no need for Node. -->
<project default="extension">
  <property name="web" location="web"/>
  <property name="script" location="${project.build.directory}/popup/glossator.js"/>
  <property name="unpacked" location="${project.build.directory}/extension"/>
  <property name="served" location="${project.build.outputDirectory}/web"/>

  <fileset id="modules" dir="${web}/js"
           includes="popup/*.js dom.js card/head.js card/senses.js card/steps.js card/likely.js"/>
  <uptodate property="fresh" targetfile="${script}">
    <srcfiles refid="modules"/>
    <srcfiles file="config/popup.xml"/>
  </uptodate>

  <target name="script" unless="fresh">
    <pathconvert property="sources" refid="modules" pathsep="' '">
      <map from="${web}${file.separator}" to=""/>
    </pathconvert>
    <java classname="com.google.javascript.jscomp.CommandLineRunner" classpathref="maven.plugin.classpath"
          dir="${web}" fork="true" failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg line="--language_in ECMASCRIPT_NEXT --language_out ECMASCRIPT_NEXT --rewrite_polyfills false"/>
      <arg line="--isolation_mode IIFE --assume_function_wrapper --env CUSTOM --warning_level QUIET"/>
      <arg line="--dependency_mode PRUNE --entry_point js/popup/embed.js '${sources}'"/>
      <arg value="--js_output_file=${script}"/>
    </java>
  </target>

  <target name="extension" depends="script">
    <delete dir="${unpacked}"/>
    <copy file="${script}" todir="${served}"/>
    <copy file="${script}" todir="${unpacked}"/>
    <copy file="LICENSE" todir="${unpacked}"/>
    <copy todir="${unpacked}">
      <fileset dir="${web}" includes="extension/* js/popup/ask.js css/shell.css css/embedding.css"
               excludes="extension/manifest.json"/>
    </copy>
    <copy file="${web}/extension/manifest.json" todir="${unpacked}" encoding="UTF-8">
      <filterset>
        <filter token="version" value="${project.version}"/>
      </filterset>
    </copy>
    <zip basedir="${unpacked}" destfile="${served}/glossator-extension.zip"/>
  </target>
</project>
