<?xml version="1.0" encoding="UTF-8"?>
<!-- Maven runs this to make glossator.js and the extension, with no need for Node. -->
<project default="extension">
  <property name="web" location="web"/>
  <property name="joined" location="${project.build.directory}/popup"/>
  <property name="unpacked" location="${project.build.directory}/extension"/>
  <property name="served" location="${project.build.outputDirectory}/web"/>

  <fileset id="modules" dir="${web}"
           includes="js/dom.js js/popup/*.js js/card/*.js js/saved/word.js extension/messages.js extension/content/*.js"/>
  <uptodate property="fresh" targetfile="${joined}/content.js">
    <srcfiles refid="modules"/>
    <srcfiles file="config/popup.xml"/>
  </uptodate>

  <!-- Joins a module and those that it imports. -->
  <macrodef name="join">
    <attribute name="entry"/>
    <attribute name="into"/>
    <sequential>
      <java classname="com.google.javascript.jscomp.CommandLineRunner" classpathref="maven.plugin.classpath"
            dir="${web}" fork="true" failonerror="true">
        <jvmarg value="-XX:TieredStopAtLevel=1"/>
        <arg line="--language_in ECMASCRIPT_NEXT --language_out ECMASCRIPT_NEXT --rewrite_polyfills false"/>
        <arg line="--isolation_mode IIFE --assume_function_wrapper --env CUSTOM --warning_level QUIET"/>
        <arg line="--dependency_mode PRUNE --entry_point @{entry} '${sources}'"/>
        <arg value="--js_output_file=${joined}/@{into}"/>
      </java>
    </sequential>
  </macrodef>

  <target name="scripts" unless="fresh">
    <pathconvert property="sources" refid="modules" pathsep="' '">
      <map from="${web}${file.separator}" to=""/>
    </pathconvert>
    <join entry="js/popup/embed.js" into="glossator.js"/>
    <join entry="extension/content/main.js" into="content.js"/>
  </target>

  <target name="extension" depends="scripts">
    <delete dir="${unpacked}"/>
    <copy file="${joined}/glossator.js" todir="${served}"/>
    <copy file="${joined}/content.js" todir="${unpacked}"/>
    <copy file="LICENSE" todir="${unpacked}"/>
    <copy todir="${unpacked}">
      <fileset dir="${web}" includes="extension/** js/dom.js js/popup/ask.js js/pairing/code.js css/shell.css"
               excludes="extension/manifest.json extension/content/**"/>
    </copy>
    <copy file="${web}/extension/manifest.json" todir="${unpacked}" encoding="UTF-8">
      <filterset>
        <filter token="version" value="${project.version}"/>
      </filterset>
    </copy>
    <zip basedir="${unpacked}" destfile="${served}/glossator-extension.zip"/>
  </target>
</project>
