<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- A "weight" makes an entry win over the platform's, whatever the order in which modules load. -->
<filesystem>
  <folder name="Menu">
    <folder name="File">
      <attr name="position" intvalue="100"/>
    </folder>
    <folder name="Scope">
      <attr name="position" intvalue="200"/>
    </folder>
    <folder name="Registry">
      <attr name="position" intvalue="700"/>
    </folder>
    <folder name="Window">
      <file name="full-screen.shadow">
        <attr name="originalFile" stringvalue="Actions/Window/org-netbeans-core-windows-actions-ToggleFullScreenAction.instance"/>
        <attr name="position" intvalue="2900"/>
      </file>
      <file name="CloseAllButThisAction.shadow_hidden"><attr name="weight" intvalue="1"/></file>
      <file name="CloseAllDocumentsAction.shadow_hidden"><attr name="weight" intvalue="1"/></file>
      <file name="CloseWindowAction.shadow_hidden"><attr name="weight" intvalue="1"/></file>
      <file name="ConfigureWindow_hidden"><attr name="weight" intvalue="1"/></file>
      <file name="DocumentsAction.shadow_hidden"><attr name="weight" intvalue="1"/></file>
      <file name="GroupsMenuAction.shadow_hidden"><attr name="weight" intvalue="1"/></file>
      <file name="Separator3.instance_hidden"><attr name="weight" intvalue="1"/></file>
      <file name="Separator4.instance_hidden"><attr name="weight" intvalue="1"/></file>
      <file name="SwitchToRecentDocumentAction.shadow_hidden"><attr name="weight" intvalue="1"/></file>
      <file name="Tools_hidden"><attr name="weight" intvalue="1"/></file>
    </folder>
    <folder name="Help">
      <attr name="position" intvalue="9000"/>
    </folder>
    <file name="GoTo_hidden"><attr name="weight" intvalue="1"/></file>
    <file name="Tools_hidden"><attr name="weight" intvalue="1"/></file>
    <file name="View_hidden"><attr name="weight" intvalue="1"/></file>
  </folder>

  <folder name="Shortcuts">
    <file name="D-I.shadow_hidden"><attr name="weight" intvalue="1"/></file>
    <file name="DS-DELETE.shadow_hidden"><attr name="weight" intvalue="1"/></file>
    <file name="DS-ENTER.shadow_hidden"><attr name="weight" intvalue="1"/></file>
    <file name="OS-D.shadow_hidden"><attr name="weight" intvalue="1"/></file>
    <file name="SDO-LEFT.shadow_hidden"><attr name="weight" intvalue="1"/></file>
    <file name="SDO-RIGHT.shadow_hidden"><attr name="weight" intvalue="1"/></file>
  </folder>

  <folder name="Windows2">
    <file name="WindowManager.wswmgr" url="WindowManager.wswmgr">
      <attr name="weight" intvalue="1"/>
    </file>
    <folder name="Modes">
      <file name="explorer.wsmode" url="explorer.wsmode"/>
    </folder>
  </folder>
</filesystem>
