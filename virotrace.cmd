@echo off
rem Runs Virotrace from this checkout, after building it if it is missing or stale.
setlocal DisableDelayedExpansion
set "ROOT=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
pushd "%ROOT%"
"%JAVA%" -XX:TieredStopAtLevel=1 releng\checkout\src\main\java\Build.java 1>&2 <nul
set "STATUS=%ERRORLEVEL%"
popd
if "%STATUS%"=="0" goto run
echo The build failed; see above. It needs a JDK 17 or newer and, once, Maven Central. 1>&2
exit /b 1

:run
rem Without "call", which would read the arguments' percent signs and carets a second time.
"%ROOT%releng\distribution\target\virotrace\bin\virotrace.cmd" %*
