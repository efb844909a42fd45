@echo off
rem Runs stepstream from a package on Windows. JAVA_HOME picks the JDK, and JAVA_OPTS goes to the JVM.
setlocal
for %%I in ("%~dp0..") do set "ROOT=%%~fI"
if not exist "%ROOT%\lib\stepstream.jar" (
    echo stepstream: this runs from a package; build one with 'mvn package', and unpack the zip in target 1>&2
    exit /b 3
)

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" where /q java || (
    echo stepstream: it needs Java 17 or later, on the PATH or in JAVA_HOME 1>&2
    exit /b 3
)

rem bin/stepstream says what these are for.
set "OPTIONS=-XX:MaxRecursiveInlineLevel=0 -XX:FreqInlineSize=50 -XX:InlineSmallCode=500"
set "OPTIONS=%OPTIONS% --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow"
"%JAVA%" %OPTIONS% "-Dstepstream.root=%ROOT%" %JAVA_OPTS% -cp "%ROOT%\lib\*;%ROOT%\lib\pipeline\*" io.stepstream.cli.Main %*
exit /b %ERRORLEVEL%
