@echo off
rem Starts Virotrace. JAVA_HOME chooses the Java; VIROTRACE_OPTS adds options for it.
setlocal DisableDelayedExpansion
set "JARS=%~dp0..\lib"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo Virotrace needs Java 17 or newer, and none was found. Install it, or set JAVA_HOME. 1>&2
exit /b 1

:run
rem Java refuses two collectors, so ours yields to options that may name one, or a file of options.
rem They lose their own quotes first, so that cmd acts on none of their characters.
set "COLLECTOR=-XX:+UseSerialGC"
setlocal EnableDelayedExpansion
set "ALL=- !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS! !VIROTRACE_OPTS!"
set "ALL=%ALL:"=%"
set "REST=%ALL:GC=%"
set "REST=%REST:AggressiveHeap=%"
set "REST=%REST:@=%"
set "REST=%REST:Flags=%"
set "REST=%REST:VMOptionsFile=%"
if not "%REST%"=="%ALL%" set "COLLECTOR="
endlocal & set "COLLECTOR=%COLLECTOR%"

rem Virotrace writes UTF-8, and the console reads its own code page. The report of chcp is in the
rem user's language, with the number after a colon. Left alone, chcp would swallow the input.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp 2^>nul ^<nul') do set "PAGE=%%p"
if defined PAGE chcp 65001 >nul <nul

"%JAVA%" "@%JARS%\all-jobs.options" "@%JARS%\long-jobs.options" %COLLECTOR% %VIROTRACE_OPTS% -jar "%JARS%\launcher.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% >nul <nul
exit /b %STATUS%
