@echo off
rem Runs the Batchline whose jars are in ..\lib. JAVA_HOME chooses the Java; JAVA_OPTS adds options.
setlocal DisableDelayedExpansion

for %%F in ("%~dp0..") do set "BATCHLINE_HOME=%%~fF"
set "JAVA="
for %%F in (java.exe) do set "JAVA=%%~$PATH:F"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" goto noJava
rem This option prints a line such as: openjdk full version "11.0.22+7", and starts no JVM.
"%JAVA%" -fullversion 2>&1 | findstr /r /c:"version .[19][^0-9]" /c:"version .1[0-6][^0-9]" >nul
if not errorlevel 1 goto noJava

rem The user's own share of the memory comes first.
set "HEAP=-XX:MaxRAMPercentage=50"
set JAVA_TOOL_OPTIONS 2>nul | find "RAM" >nul && set "HEAP="
set JDK_JAVA_OPTIONS 2>nul | find "RAM" >nul && set "HEAP="

"%JAVA%" %HEAP% -XX:-UsePerfData -Xlog:disable -XX:+DisplayVMOutputToStderr ^
  "-Dbatchline.home=%BATCHLINE_HOME%" %JAVA_OPTS% ^
  -cp "%BATCHLINE_HOME%\lib\*" dev.batchline.cli.Main %*
exit /b %ERRORLEVEL%

:noJava
echo error: Batchline needs Java 17 or newer; install it, or set JAVA_HOME to its folder. 1>&2
exit /b 1
