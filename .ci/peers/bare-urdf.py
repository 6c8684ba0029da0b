"""Prints a URDF without its shapes and with its fingers fixed, as Armistice holds them."""
import sys
import xml.etree.ElementTree as xml

robot = xml.parse(sys.argv[1]).getroot()
for link in robot.findall("link"):
    for shape in link.findall("visual") + link.findall("collision"):
        link.remove(shape)
for joint in robot.findall("joint"):
    if "finger" in joint.get("name"):
        joint.set("type", "fixed")
xml.SubElement(xml.SubElement(robot, "mujoco"), "compiler", fusestatic="false")
xml.dump(robot)
