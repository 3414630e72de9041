@echo off
rem Runs Glossator from an unpacked archive, or from a checkout, whose jar it builds when that is missing.
rem No value is expanded inside brackets, where one such as "Program Files (x86)" would end the block.
setlocal EnableExtensions DisableDelayedExpansion
set "root=%~dp0."
set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%java%" goto find_jar
if defined JAVA_HOME goto no_java
where /q java.exe || goto no_java

:find_jar
set "checkout="
set "jar=%root%\lib\glossator.jar"
if not exist "%root%\pom.xml" goto run
set "checkout=%root%"
set "jar=%root%\target\glossator.jar"
if exist "%jar%" goto run
>&2 echo Building Glossator...
pushd "%root%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package <nul >&2
popd
if not exist "%jar%" goto no_jar

:run
rem Glossator writes UTF-8, so the console is set to it for the run. Without nul, chcp would swallow piped input.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"
if defined page chcp 65001 <nul >nul
"%java%" %JAVA_OPTS% "-Dglossator.checkout=%checkout%" -jar "%jar%" %*
set "status=%errorlevel%"
if defined page chcp %page% <nul >nul
exit /b %status%

:no_java
>&2 echo glossator: Java 17 or later is needed, and "%java%" was not found
exit /b 1

:no_jar
>&2 echo glossator: the build failed; it needs Maven
exit /b 1
