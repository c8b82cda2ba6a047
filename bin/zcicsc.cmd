@echo off
setlocal
set "zcics_options=-XX:+UseSerialGC -XX:TieredStopAtLevel=1"
call "%~dp0launch.cmd" || exit /b 1
"%zcics_java%" %zcics_options% %JAVA_OPTS% -cp "%zcics_lib%\*" org.zcics.cli.Zcicsc %*
exit /b %errorlevel%
