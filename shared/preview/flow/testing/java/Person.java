package judged;

public class Person {
  private String name;
  private int age;
  private boolean member;

  public Person() {}
  public Person(String name, int age) { this.name = name; this.age = age; }

  public String getName() { return name; }
  public void setName(String name) { this.name = name; }
  public int getAge() { return age; }
  public void setAge(int age) { this.age = age; }
  public boolean isMember() { return member; }
  public void setMember(boolean member) { this.member = member; }
  @Override public String toString() { return name + " " + age; }
}
