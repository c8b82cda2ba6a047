@echo off
setlocal
set "zcics_options=-XX:-ClipInlining -XX:Tier3BackEdgeThreshold=5000 -XX:Tier4BackEdgeThreshold=15000"
call "%~dp0launch.cmd" || exit /b 1
"%zcics_java%" %zcics_options% %JAVA_OPTS% -cp "%zcics_lib%\*" org.zcics.cli.Zcics %*
exit /b %errorlevel%
