@echo off
rem Runs the billwright.jar beside this script, on Windows. The script billwright does the same on Linux and macOS.
rem Paths may have parentheses and ampersands, so they stand only in quotes, and never inside a block.
setlocal EnableExtensions DisableDelayedExpansion

set "folder=%~dp0"
set "jar=%folder%billwright.jar"
if not exist "%jar%" goto noJar

rem A bare java.exe would be looked for in the current folder first, where partners' files are.
set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if not defined JAVA_HOME goto findVersion
set "java=%JAVA_HOME:"=%"
set "java=%java%\bin\java.exe"

:findVersion
if not defined java goto noJava
if not exist "%java%" goto noJava
rem -fullversion answers without starting a JVM, in every version of Java.
set "version="
for /f "tokens=2-4" %%a in ('call "%java%" -fullversion 2^>^&1') do if "%%a %%b"=="full version" set "version=%%~c"
if not defined version goto noJava
for /f "delims=.+-" %%m in ("%version%") do if %%m LSS 17 goto oldJava

rem An archive of the loaded classes halves the start. The JVM ignores one that does not fit it, so an empty file marks a failure.
set "archive=%folder%billwright-java-%version%.jsa"
if exist "%archive%" goto chooseCollector
set "unfinished=%archive%.%RANDOM%"
copy nul "%unfinished%" >nul 2>&1
if not exist "%unfinished%" goto chooseCollector
echo The first start takes longer, to make the later ones faster.>&2
"%java%" "-XX:ArchiveClassesAtExit=%unfinished%" -XX:TieredStopAtLevel=1 -cp "%jar%" org.billwright.cli.WarmUp <nul >nul 2>&1
move /y "%unfinished%" "%archive%" >nul 2>&1

:chooseCollector
rem A command wants throughput and a server short pauses. Java refuses to start with two collectors, so the user's choice stands.
set "collector=-XX:+UseParallelGC"
if "%~1"=="serve" set "collector="
set options=given %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% .
set "options=%options:"=%"
if not "%options:GC =%"=="%options%" set "collector="

"%java%" "@%folder%jvm.options" "-XX:SharedArchiveFile=%archive%" %collector% %JAVA_OPTS% -jar "%jar%" %*
exit /b %ERRORLEVEL%

:noJar
echo billwright: There is no billwright.jar in "%folder%". Unpack the whole zip, and run the launcher from there.>&2
exit /b 2

:noJava
echo billwright: Java was not found.>&2
goto remedy

:oldJava
echo billwright: Java %version% is too old.>&2

:remedy
if defined JAVA_HOME echo JAVA_HOME leads to "%java%".>&2
echo Install Java 17 or later, for example from https://adoptium.net, or set JAVA_HOME to its folder.>&2
exit /b 2
