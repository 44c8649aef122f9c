@echo off
rem Starts Virotrace. JAVA_HOME chooses the Java; VIROTRACE_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo Virotrace needs Java 17 or newer, and none was found. Install it, or set JAVA_HOME. 1>&2
exit /b 1

:run
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmn24m -XX:-UsePerfData -Xlog:disable -Dsun.misc.unsafe.memory.access=allow -Dfile.encoding=UTF-8 %VIROTRACE_OPTS% -jar "%~dp0..\lib\launcher.jar" %*
exit /b %ERRORLEVEL%
