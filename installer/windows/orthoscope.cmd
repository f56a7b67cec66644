@echo off
rem With no arguments, opens the desktop. With arguments, runs a command.
setlocal
set "INSTALLATION=%~dp0.."
set "JDK=%JAVA_HOME%"
if exist "%INSTALLATION%\runtime" set "JDK=%INSTALLATION%\runtime"
set "JAVA=java"
if defined JDK set "JAVA=%JDK%\bin\java"

if not "%~1"=="" goto command
if defined JDK (start "" "%~dp0orthoscope64.exe" --jdkhome "%JDK%") else (start "" "%~dp0orthoscope64.exe")
exit /b

:command
if "%~1"=="doctor" set "ORTHOSCOPE_JAVA_OPTIONS=--add-modules=jdk.incubator.vector %ORTHOSCOPE_JAVA_OPTIONS%"
if "%~1"=="correct" set "ORTHOSCOPE_JAVA_OPTIONS=--add-modules=jdk.incubator.vector %ORTHOSCOPE_JAVA_OPTIONS%"
if "%~1"=="calibrate" set "ORTHOSCOPE_JAVA_OPTIONS=-XX:TieredStopAtLevel=1 %ORTHOSCOPE_JAVA_OPTIONS%"
"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -Xms256m -XX:MaxRAMPercentage=50 -Djava.awt.headless=true ^
    "-Dorthoscope.cluster=%INSTALLATION%\orthoscope" --enable-native-access=ALL-UNNAMED %ORTHOSCOPE_JAVA_OPTIONS% ^
    -cp "%INSTALLATION%\orthoscope\modules\*;%INSTALLATION%\platform\lib\org-openide-util-lookup.jar" ^
    org.orthoscope.cli.Main %*
exit /b %ERRORLEVEL%
