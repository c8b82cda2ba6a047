@echo off
rem Called by zcics.cmd and zcicsc.cmd: finds Java and the libraries, and builds a checkout if need be.
set "zcics_options=--enable-native-access=ALL-UNNAMED %zcics_options%"
set "zcics_java=java"
if defined JAVA_HOME set "zcics_java=%JAVA_HOME:"=%\bin\java"
set "zcics_lib=%~dp0..\lib"
if not exist "%~dp0..\cli\pom.xml" exit /b 0
set "zcics_lib=%~dp0..\cli\target\lib"
if exist "%zcics_lib%\zcics-cli.jar" if exist "%zcics_lib%\zcics-runtime.jar" exit /b 0
echo Building zcics, once... 1>&2
call mvn --file "%~dp0..\pom.xml" --quiet --batch-mode -Dquick -Dmaven.test.skip --projects cli --also-make package 1>&2
exit /b %errorlevel%
