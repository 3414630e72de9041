@echo off
rem Runs Glossator from an unpacked archive, or from a checkout, whose jar it builds when that is missing or stale.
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
call :is_fresh
if not errorlevel 1 goto run
where /q mvn
if errorlevel 1 goto no_maven
if not exist "%root%\target" mkdir "%root%\target"
>&2 echo Building Glossator...
set "built="
set /a tries=0

:take_lock
rem One launcher builds while the others wait: a file that one holds open for writing, no other can open.
call :build 9>>"%root%\target\build-cmd.lock"
if "%built%"=="yes" goto run
if "%built%"=="no" goto no_jar
set /a tries+=1
if %tries% geq 60 goto no_lock
rem This is the one pause that works when input is piped.
call ping -n 11 127.0.0.1 <nul >nul
goto take_lock

:run
rem Glossator writes UTF-8, so the console is set to it for the run. Without nul, chcp would swallow piped input.
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"
if defined page chcp 65001 <nul >nul
rem With its usual inlining the optimising compiler would keep a core busy for minutes.
"%java%" -XX:MaxInlineLevel=4 -XX:FreqInlineSize=100 -XX:InlineSmallCode=600 %JAVA_OPTS% "-Dglossator.checkout=%checkout%" -jar "%jar%" %*
set "status=%errorlevel%"
if defined page chcp %page% <nul >nul
exit /b %status%

:is_fresh
if not exist "%jar%" exit /b 1
"%java%" -XX:TieredStopAtLevel=1 -cp "%jar%" org.glossator.internal.cli.StaleJar "%root%" "%jar%" <nul >nul 2>nul
exit /b %errorlevel%

:build
set "built=yes"
call :is_fresh
if not errorlevel 1 exit /b 0
rem Maven never removes the copy of a resource whose source is gone.
if exist "%root%\target\classes\web" rmdir /s /q "%root%\target\classes\web"
if exist "%root%\target\classes\dictionaries" rmdir /s /q "%root%\target\classes\dictionaries"
pushd "%root%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package <nul >&2
if errorlevel 1 set "built=no"
popd
exit /b 0

:no_java
>&2 echo glossator: Java 17 or later is needed, and "%java%" was not found
exit /b 1

:no_maven
>&2 echo glossator: Maven is needed to build the jar, and mvn was not found
exit /b 1

:no_lock
>&2 echo glossator: the jar must be built, and "%root%\target" cannot be written or another build does not end
exit /b 1

:no_jar
>&2 echo glossator: the build failed; if a Glossator is running from this clone, stop it, since Windows locks its jar
exit /b 1
